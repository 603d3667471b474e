catalogues = import('i18n').gettext('reins',
  args: [
    '--from-code=UTF-8',
    '--keyword=_',
    '--keyword=N_',
    '--keyword=C_:1c,2',
    '--keyword=NC_:1c,2',
    '--add-comments=Translators:',
    '--add-location=file',
    '--copyright-holder=The Reins contributors',
  ],
)[0]
