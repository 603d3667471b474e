formats_deps = [system_dep, graphviz_dep, dependency('yajl')]
formats_lib = static_library('reins-formats',
  'cell.c',
  'convert.c',
  'dot-format.c',
  'file.c',
  'graph-records.c',
  'graph.c',
  'graphml-format.c',
  'helper-client.c',
  'import-inputs.c',
  'import-states.c',
  'import-variables.c',
  'import.c',
  'json-text.c',
  'json-tokens.c',
  'literals.c',
  'load.c',
  'mat-check.c',
  'mat-reader.c',
  'mat-writer.c',
  'matrix-market.c',
  'matrix.c',
  'place.c',
  'reins-reader.c',
  'reins-writer.c',
  'scanner.c',
  'source.c',
  'table-edges.c',
  'table-guess.c',
  'table-matrix.c',
  'table-split.c',
  'table.c',
  'text.c',
  dependencies: formats_deps,
)
formats_dep = declare_dependency(link_with: formats_lib, dependencies: formats_deps)

graphml_reader = files('helper/graphml-reader.c')
libxml_dep = dependency('libxml-2.0')
formats_helper_sources = graphml_reader + files(
  'helper/main.c',
  'helper/mat-reader.c',
  'helper/mat-writer.c',
)
formats_helper_deps = [system_dep, libxml_dep, dependency('matio')]
