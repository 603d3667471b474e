# An ordinary build runs each target on its seeds. build-aux/fuzz links them with libFuzzer instead.
fuzzing = get_option('fuzzing')
foreach name : [
  'dot-size', 'gexf', 'gml', 'graphml', 'lgl', 'literals', 'matrix-market', 'names', 'pajek',
  'reins', 'sif', 'state-costs', 'table',
]
  is_xml = name in ['gexf', 'graphml']
  program = executable('fuzz-' + name,
    'fuzz-' + (is_xml ? 'xml' : name) + '.c', 'exercise.c',
    is_xml ? xml_readers : [],
    fuzzing ? [] : 'replay.c',
    dependencies: [support_dep, is_xml ? libxml_dep : []],
    c_args: is_xml ? ['-DREADER=reins_helper_read_' + name] : [],
    link_args: fuzzing ? ['-fsanitize=fuzzer'] : [],
  )
  test('fuzz-' + name, program, args: meson.current_source_dir() / 'seeds' / name,
    suite: 'formats', env: test_env)
endforeach
