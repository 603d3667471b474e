# Each folder may use only those before it.
subdir('base')
subdir('algebra')
subdir('model')
subdir('analysis')
subdir('solve')
subdir('graphviz')
subdir('formats')
subdir('figure')
subdir('layout')
subdir('teach')
subdir('export')

core_deps = [solve_dep, formats_dep, figure_dep, layout_dep, teach_dep, export_dep]
subdir('document')
subdir('cli')
subdir('app')

# The programs share a folder, so that they find the helpers without being installed.
graphviz_helper = executable('reins-graphviz', graphviz_helper_sources,
  dependencies: graphviz_helper_deps,
  install: true,
  install_dir: get_option('libexecdir'),
)
formats_helper = executable('reins-formats', formats_helper_sources,
  dependencies: formats_helper_deps,
  install: true,
  install_dir: get_option('libexecdir'),
)
helpers = [graphviz_helper, formats_helper]
cli = executable('reins-cli', cli_sources, dependencies: core_deps, install: true)
editor = executable('reins', 'app/main.c', dependencies: app_dep, install: true)
