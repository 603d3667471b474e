solve_deps = [system_dep, cc.find_library('glpk', has_headers: 'glpk.h')]
solve_lib = static_library('reins-solve',
  'answer.c',
  'branch.c',
  'curve.c',
  'descent.c',
  'flow-fill.c',
  'flow-method.c',
  'flow.c',
  'lp-method.c',
  'programme.c',
  'reduction.c',
  'relaxation.c',
  'selection.c',
  'solve.c',
  dependencies: solve_deps,
)
solve_dep = declare_dependency(link_with: solve_lib, dependencies: solve_deps)
