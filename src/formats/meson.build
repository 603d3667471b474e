formats_deps = [system_dep, graphviz_dep, dependency('yajl')]
formats_lib = static_library('reins-formats',
  'file.c',
  'json-text.c',
  'json-tokens.c',
  'load.c',
  'reins-reader.c',
  'reins-writer.c',
  'text.c',
  dependencies: formats_deps,
)
formats_dep = declare_dependency(link_with: formats_lib, dependencies: formats_deps)
