# Each folder may use only those before it.
subdir('system')
subdir('solve')
subdir('graphviz')
subdir('formats')
subdir('figure')
subdir('teach')
subdir('export')

core_deps = [solve_dep, graphviz_dep, formats_dep, figure_dep, teach_dep, export_dep]
subdir('document')
subdir('cli')
subdir('app')

# The programs share a folder, so that they find the helper without being installed.
helper = executable('reins-graphviz', helper_sources,
  dependencies: helper_deps,
  install: true,
  install_dir: get_option('libexecdir'),
)
cli = executable('reins-cli', cli_sources, dependencies: core_deps, install: true)
editor = executable('reins', 'app/main.c', dependencies: app_dep, install: true)
