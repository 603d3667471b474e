graphviz_lib = static_library('reins-graphviz-client',
  'client.c',
  dependencies: base_dep,
)
graphviz_dep = declare_dependency(link_with: graphviz_lib, dependencies: base_dep)

graphviz_helper_sources = files('helper-dot.c', 'helper-layout.c', 'helper-main.c')
graphviz_helper_deps = [glib_dep, dependency('libcgraph'), dependency('libgvc')]
