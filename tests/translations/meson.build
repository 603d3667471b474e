foreach name : ['catalogues', 'programs']
  test(name, python, args: files('test_' + name + '.py'),
    suite: 'translations', env: test_env, depends: [editor, cli, helpers, schemas, catalogues], timeout: 1200)
endforeach
