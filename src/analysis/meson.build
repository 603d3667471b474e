analysis_deps = [model_dep]
analysis_lib = static_library('reins-analysis',
  'analysis.c',
  'controllability.c',
  'decomposition.c',
  'digraph.c',
  'explanation.c',
  'kalman.c',
  'matching.c',
  'neighbourhood.c',
  'scc.c',
  'suggestion.c',
  'wording.c',
  dependencies: analysis_deps,
)
analysis_dep = declare_dependency(link_with: analysis_lib, dependencies: analysis_deps)
