graphviz_lib = static_library('reins-graphviz-client',
  'blocks.c',
  'client.c',
  'layout.c',
  'ranks.c',
  'settle.c',
  'sketch.c',
  dependencies: system_dep,
)
graphviz_dep = declare_dependency(link_with: graphviz_lib, dependencies: system_dep)

graphviz_helper_sources = files('helper-dot.c', 'helper-layout.c', 'helper-main.c')
graphviz_helper_deps = [base_dep, dependency('libcgraph'), dependency('libgvc')]
