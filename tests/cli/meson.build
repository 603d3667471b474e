foreach name : ['check_and_solve', 'exercises', 'explain', 'failures', 'models', 'overwriting', 'report', 'sensors', 'standard_input', 'target_options', 'targets']
  test(name, python, args: files('test_' + name + '.py'),
    suite: 'cli', env: test_env, depends: [cli, helpers, catalogues], timeout: 300)
endforeach
