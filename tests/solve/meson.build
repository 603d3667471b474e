foreach name : ['brute-force', 'stopping']
  program = executable('test-' + name, 'test-' + name + '.c', dependencies: support_dep)
  test(name, program, suite: 'solve', env: test_env, depends: helper, timeout: 300)
endforeach
