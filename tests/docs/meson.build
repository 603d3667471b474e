foreach name : ['pages', 'tutorial']
  test(name, python, args: files('test_' + name + '.py'),
    suite: 'docs', env: test_env, depends: programs, timeout: 600)
endforeach
