layout_deps = [figure_dep]
layout_lib = static_library('reins-layout',
  'blocks.c',
  'layout.c',
  'ranks.c',
  'settle.c',
  'sketch.c',
  dependencies: layout_deps,
)
layout_dep = declare_dependency(link_with: layout_lib, dependencies: layout_deps)
