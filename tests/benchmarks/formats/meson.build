load_file = executable('load-file', 'load-file.c', dependencies: formats_dep)
benchmark('reading', python, args: [files('reading_speed.py'), load_file],
  suite: 'formats', env: test_env, depends: [cli, helpers, catalogues], timeout: 900)
benchmark('equations', python, args: [files('equations_speed.py'), load_file],
  suite: 'formats', env: test_env, timeout: 300)
