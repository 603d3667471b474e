foreach name : ['answers', 'arrange', 'conventions', 'drawing', 'exercises', 'equations', 'explore', 'export', 'failures', 'import', 'keyboard', 'marking', 'models', 'names', 'nothing_lost', 'questions', 'report', 'sensors', 'stress', 'teach', 'typing', 'why', 'window']
  test(name, python, args: files('test_' + name + '.py'),
    suite: 'app', env: test_env, depends: programs, timeout: 1200)
endforeach

test('wayland', python, args: files('test_wayland.py'),
  suite: 'app', env: test_env, depends: programs, timeout: 300)
test('icons', python, args: files('test_icons.py'), suite: 'app', env: test_env)
