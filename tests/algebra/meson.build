test('algebra', executable('test-algebra', 'test-algebra.c', dependencies: support_dep),
  suite: 'algebra', env: test_env, timeout: 300)
