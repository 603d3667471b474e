# An ordinary build runs each target on its seeds. build-aux/fuzz links them with libFuzzer instead.
fuzzing = get_option('fuzzing')
foreach name : [
  'dot-size', 'equations', 'gexf', 'gml', 'graphml', 'lgl', 'literals', 'matrix-market', 'names', 'numpy',
  'octave', 'pajek', 'reins', 'sif', 'state-costs', 'table', 'workbook',
]
  sources = ['fuzz-' + name + '.c']
  libraries = []
  definitions = []
  if name in ['gexf', 'graphml']
    sources = ['fuzz-xml.c', xml_readers]
    libraries = libxml_dep
    definitions = '-DREADER=reins_helper_read_' + name
  elif name in ['numpy', 'workbook']
    sources = ['fuzz-archive.c', archive_readers]
    libraries = libarchive_dep
    definitions = '-DIS_WORKBOOK=' + (name == 'workbook').to_int().to_string()
  endif
  program = executable('fuzz-' + name,
    sources, 'exercise.c',
    fuzzing ? [] : 'replay.c',
    dependencies: [support_dep, libraries],
    c_args: definitions,
    link_args: fuzzing ? ['-fsanitize=fuzzer'] : [],
  )
  test('fuzz-' + name, program, args: meson.current_source_dir() / 'seeds' / name,
    suite: 'formats', env: test_env)
endforeach
