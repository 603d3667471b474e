foreach name : ['catalogues', 'programs']
  test(name, python, args: files('test_' + name + '.py'),
    suite: 'translations', env: test_env, depends: programs, timeout: 1200)
endforeach
