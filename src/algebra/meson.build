algebra_deps = [base_dep, dependency('gmp'), dependency('mpfr', version: '>= 4.0')]
algebra_lib = static_library('reins-algebra',
  'angles.c',
  'balls.c',
  'constants.c',
  'expression.c',
  'functions.c',
  'gradient.c',
  'linear.c',
  'point.c',
  'residue.c',
  'residues.c',
  'series.c',
  'substitution.c',
  'writing.c',
  dependencies: algebra_deps,
)
algebra_dep = declare_dependency(link_with: algebra_lib, dependencies: algebra_deps)
