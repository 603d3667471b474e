foreach name : ['file', 'reins-format']
  program = executable('test-' + name, 'test-' + name + '.c', dependencies: support_dep)
  test(name, program, suite: 'formats', env: test_env, depends: helper, timeout: 300)
endforeach
