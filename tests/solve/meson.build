solving_lib = static_library('solving', 'solving.c', dependencies: support_dep)

foreach name : ['brute-force', 'flow', 'stopping']
  program = executable('test-' + name, 'test-' + name + '.c',
    link_with: solving_lib, dependencies: support_dep)
  test(name, program, suite: 'solve', env: test_env, depends: helper, timeout: 300)
endforeach
