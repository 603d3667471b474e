foreach name : ['file', 'number']
  program = executable('test-' + name, 'test-' + name + '.c', dependencies: support_dep)
  test(name, program, suite: 'base', env: test_env, depends: helpers, timeout: 300)
endforeach
