# An ordinary build runs each target on its seeds. build-aux/fuzz links them with libFuzzer instead.
fuzzing = get_option('fuzzing')
foreach name : ['graphml', 'literals', 'matrix-market', 'names', 'reins', 'table']
  program = executable('fuzz-' + name,
    'fuzz-' + name + '.c', 'exercise.c',
    name == 'graphml' ? xml_readers : [],
    fuzzing ? [] : 'replay.c',
    dependencies: [support_dep, name == 'graphml' ? libxml_dep : []],
    link_args: fuzzing ? ['-fsanitize=fuzzer'] : [],
  )
  test('fuzz-' + name, program, args: meson.current_source_dir() / 'seeds' / name,
    suite: 'formats', env: test_env)
endforeach
