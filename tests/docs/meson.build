foreach name : ['pages', 'tutorial']
  test(name, python, args: files('test_' + name + '.py'),
    suite: 'docs', env: test_env, depends: [editor, cli, helpers, schemas], timeout: 600)
endforeach
