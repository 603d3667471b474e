import('i18n').gettext('reins', preset: 'glib')
