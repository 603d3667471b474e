teach_deps = [figure_dep, graphviz_dep, formats_dep]
teach_lib = static_library('reins-teach',
  'bipartite.c',
  'condensation.c',
  'limit.c',
  'looks.c',
  'typeset.c',
  dependencies: teach_deps,
)
teach_dep = declare_dependency(link_with: teach_lib, dependencies: teach_deps)
