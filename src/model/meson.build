model_deps = [base_dep]
model_lib = static_library('reins-model',
  'builder.c',
  'exercise.c',
  'kinds.c',
  'projection.c',
  'size-limit.c',
  'system.c',
  'validation.c',
  dependencies: model_deps,
)
model_dep = declare_dependency(link_with: model_lib, dependencies: model_deps)
