"""Serves a small fleet with Django REST Framework and django-filter. `.ci/django` starts it.

usage: serve.py POSTGRES_SOCKET_FOLDER PORT
"""
import sys
from wsgiref.simple_server import WSGIRequestHandler, make_server

from django.conf import settings
from django.core.management import call_command
from django.core.wsgi import get_wsgi_application

settings.configure(
    SECRET_KEY="used only by tests",
    ALLOWED_HOSTS=["127.0.0.1"],
    USE_TZ=True,
    TIME_ZONE="UTC",
    ROOT_URLCONF="fleet.api",
    INSTALLED_APPS=["rest_framework", "django_filters", "fleet"],
    DEFAULT_AUTO_FIELD="django.db.models.BigAutoField",
    DATABASES={
        "default": {
            "ENGINE": "django.db.backends.postgresql",
            "HOST": sys.argv[1],
            "NAME": "postgres",
            "USER": "postgres",
            "CONN_MAX_AGE": None,
        }
    },
    REST_FRAMEWORK={
        "DEFAULT_AUTHENTICATION_CLASSES": [],
        "UNAUTHENTICATED_USER": None,
        "DEFAULT_RENDERER_CLASSES": ["rest_framework.renderers.JSONRenderer"],
        "PAGE_SIZE": 50,
        "ORDERING_PARAM": "sort",
    },
)


class QuietHandler(WSGIRequestHandler):
    def log_message(self, *ignored):
        pass


application = get_wsgi_application()
call_command("migrate", run_syncdb=True, verbosity=0)

from fleet import rows  # Models can be imported only once Django is set up.

rows.create()
make_server("127.0.0.1", int(sys.argv[2]), application, handler_class=QuietHandler).serve_forever()
