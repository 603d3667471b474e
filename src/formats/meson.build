formats_deps = [analysis_dep]
formats_lib = static_library('reins-formats',
  'cell.c',
  'convert.c',
  'graph/dot.c',
  'graph/graph.c',
  'graph/graphml.c',
  'graph/records.c',
  'helper/call.c',
  'import/import.c',
  'import/links.c',
  'import/states.c',
  'import/variables.c',
  'load.c',
  'matlab/literals.c',
  'matlab/mat-check.c',
  'matlab/mat-format.c',
  'matlab/mat-reader.c',
  'matlab/mat-writer.c',
  'matlab/scanner.c',
  'matrix-market.c',
  'matrix.c',
  'registry.c',
  'reins/format.c',
  'reins/reader.c',
  'reins/versions.c',
  'reins/writer.c',
  'source.c',
  'table/edges.c',
  'table/format.c',
  'table/guess.c',
  'table/matrix.c',
  'table/split.c',
  'table/table.c',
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
formats_helper_deps = [model_dep, libxml_dep, dependency('matio')]
