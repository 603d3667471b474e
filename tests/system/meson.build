foreach name : ['analysis', 'number']
  program = executable('test-' + name, 'test-' + name + '.c', dependencies: support_dep)
  test(name, program, suite: 'system', env: test_env, depends: helpers, timeout: 300)
endforeach
