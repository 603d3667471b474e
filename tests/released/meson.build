test('released', python, args: files('test_released.py'),
  suite: 'released', env: test_env, depends: programs, timeout: 600)
