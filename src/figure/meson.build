figure_deps = [solve_dep, dependency('pangocairo'), dependency('pangofc')]
figure_lib = static_library('reins-figure',
  'bezier.c',
  'curve-figure.c',
  'figure.c',
  'geometry.c',
  'hull.c',
  'legend.c',
  'lettering.c',
  'obstacles.c',
  'paint.c',
  'routing.c',
  'style.c',
  'system-figure.c',
  'wrapping.c',
  dependencies: figure_deps,
)
figure_dep = declare_dependency(link_with: figure_lib, dependencies: figure_deps)
