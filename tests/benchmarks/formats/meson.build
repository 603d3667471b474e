benchmark('reading', python, args: files('reading_speed.py'),
  suite: 'formats', env: test_env, depends: [cli, helper, formats_helper], timeout: 900)
