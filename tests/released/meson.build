test('released', python, args: files('test_released.py'),
  suite: 'released', env: test_env, depends: [editor, cli, helpers, schemas], timeout: 600)
