model_deps = [algebra_dep]
model_lib = static_library('reins-model',
  'binding.c',
  'branches.c',
  'builder.c',
  'exercise.c',
  'kinds.c',
  'model.c',
  'operating-point.c',
  'projection.c',
  'rewriting.c',
  'size-limit.c',
  'system.c',
  'validation.c',
  dependencies: model_deps,
)
model_dep = declare_dependency(link_with: model_lib, dependencies: model_deps)
