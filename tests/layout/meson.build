test('layout', executable('test-layout', 'test-layout.c', dependencies: support_dep),
  suite: 'layout', env: test_env, depends: helpers, timeout: 300)
