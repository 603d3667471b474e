solving_lib = static_library('solving', 'solving.c', dependencies: support_dep)

foreach name : ['answer-change', 'brute-force', 'cuts', 'flow', 'guarantees', 'problems', 'relaxation', 'sensitivity', 'sensors', 'stopping']
  program = executable('test-' + name, 'test-' + name + '.c',
    link_with: solving_lib, dependencies: support_dep,
    link_args: name == 'stopping' ? '-Wl,--wrap=reins_progress_stopped' : [])
  test(name, program, suite: 'solve', env: test_env, depends: helpers, timeout: 300)
endforeach

foreach name : ['curve_and_methods', 'random_models', 'textbook_models']
  test(name, python, args: files('test_' + name + '.py'),
    suite: 'solve', env: test_env, depends: [cli, helpers, catalogues], timeout: 300)
endforeach
