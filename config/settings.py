"""Django's settings. What an installation may change is read from environment variables."""

import os
from datetime import timedelta
from pathlib import Path

from calculators.engine import limits
from config import environment
from config.secret import stored_secret_key

BASE_DIR = Path(__file__).resolve().parent.parent
# A wheel carries the templates, static files and translations inside this package.
_PACKED = Path(__file__).resolve().parent / "assets"
ASSETS_DIR = _PACKED if _PACKED.is_dir() else BASE_DIR
DATA_DIR = environment.data_folder(None if _PACKED.is_dir() else BASE_DIR)

SECRET_KEY = os.environ.get("MIHWAR_SECRET_KEY") or stored_secret_key(DATA_DIR)
DEBUG = os.environ.get("MIHWAR_DEBUG", "").lower() in ("1", "true", "yes")

_site = environment.site_address()
SITE_URL = _site.geturl() if _site else ""
ALLOWED_HOSTS = environment.host_names(_site)
CSRF_TRUSTED_ORIGINS = [SITE_URL] if _site else []
CSRF_FAILURE_VIEW = "calculators.operations.faults.stale_form"
if _site and _site.scheme == "https":
    SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = LANGUAGE_COOKIE_SECURE = SECURE_SSL_REDIRECT = True
    SECURE_HSTS_SECONDS = 365 * 24 * 3600
    SECURE_HSTS_INCLUDE_SUBDOMAINS = SECURE_HSTS_PRELOAD = True

CONTENT_SECURITY_POLICY = {
    "DIRECTIVES": {
        **{name: ["'none'"] for name in ("default-src", "base-uri", "frame-ancestors")},
        **{f"{kind}-src": ["'self'"] for kind in ("script", "style", "font", "img", "connect")},
        "form-action": ["'self'"],
    }
}

INSTALLED_APPS = [
    "django.contrib.admin",
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.messages",
    "django.contrib.sessions",
    "django.contrib.staticfiles",
    "axes",
    "csp",
    "django_htmx",
    "calculators.render",
    "calculators.drafts",
    "calculators.web",
    "calculators.accounts",
    "calculators.projects",
    "calculators.practice",
    "calculators.operations",
    # The home page lists the topics in this order.
    "calculators.topics.stresses",
    "calculators.topics.fatigue",
    "calculators.topics.fits",
    "calculators.topics.general",
    "calculators.topics.rivets",
    "calculators.topics.bolts",
    "calculators.topics.welds",
    "calculators.topics.joints",
    "calculators.topics.screws",
    "calculators.topics.shafts",
    "calculators.topics.keys",
    "calculators.topics.bearings",
    "calculators.topics.gears",
    "calculators.topics.chains",
    "calculators.topics.belts",
    "calculators.topics.springs",
    "calculators.topics.flywheels",
    "calculators.topics.clutches",
    "calculators.topics.brakes",
]

MIDDLEWARE = [
    "django.middleware.security.SecurityMiddleware",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "calculators.operations.logs.access_log_middleware",
    "calculators.operations.compression.TextGZipMiddleware",
    "csp.middleware.CSPMiddleware",
    "calculators.web.language.language_middleware",
    "calculators.accounts.privacy.no_store_middleware",
    "calculators.operations.guard.GuardedSessionMiddleware",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "django_htmx.middleware.HtmxMiddleware",
    "calculators.drafts.keeping.cookie_middleware",
    "calculators.web.chat_links.stray_mark_middleware",
    "axes.middleware.AxesMiddleware",
    "calculators.operations.sharing.sharing_middleware",
    "calculators.operations.faults.PassingFaultsMiddleware",
]

ROOT_URLCONF = "config.urls"
WSGI_APPLICATION = "config.wsgi.application"

TEMPLATES = [
    {
        "BACKEND": "calculators.render.template_backend.Templates",
        "NAME": "django",
        "DIRS": [ASSETS_DIR / "templates"],
        "APP_DIRS": True,
        "OPTIONS": {
            "context_processors": [
                "django.template.context_processors.request",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
            ],
            "builtins": ["django.templatetags.i18n", "calculators.render.templatetags.words"],
        },
    }
]

DATABASES = {"default": environment.database(DATA_DIR)}
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"

AUTH_USER_MODEL = "accounts.Student"
AUTHENTICATION_BACKENDS = ["axes.backends.AxesStandaloneBackend", "django.contrib.auth.backends.ModelBackend"]
AUTH_PASSWORD_VALIDATORS = [
    {"NAME": "calculators.accounts.passwords.LongEnough"},
    {"NAME": "django.contrib.auth.password_validation.UserAttributeSimilarityValidator"},
    {"NAME": "django.contrib.auth.password_validation.CommonPasswordValidator"},
    {"NAME": "django.contrib.auth.password_validation.NumericPasswordValidator"},
]
LOGIN_URL, LOGIN_REDIRECT_URL, LOGOUT_REDIRECT_URL = "login", "projects", "home"
SIGNUP_OPEN = os.environ.get("MIHWAR_SIGNUP", "").lower() != "closed"
QUOTA_MB = environment.whole_number("MIHWAR_QUOTA_MB", 30)
SESSION_EXPIRE_AT_BROWSER_CLOSE = True
SESSION_COOKIE_AGE = 12 * 3600  # the server's own limit, for a browser that restores its last session
# In the session, a message would be one more write that could fail after a save had succeeded.
MESSAGE_STORAGE = "django.contrib.messages.storage.cookie.CookieStorage"

# A whole lab shares one address, so only the pair of name and address is ever locked, and briefly.
AXES_LOCKOUT_PARAMETERS = [["username", "ip_address"]]
AXES_FAILURE_LIMIT = 5
AXES_COOLOFF_TIME = timedelta(minutes=5)
AXES_RESET_COOL_OFF_ON_FAILURE_DURING_LOCKOUT = False
AXES_RESET_ON_SUCCESS = True
AXES_DISABLE_ACCESS_LOG = True
AXES_USERNAME_CALLABLE = "calculators.accounts.throttle.attempted_name"
AXES_LOCKOUT_CALLABLE = "calculators.accounts.throttle.locked_out"

EMAIL_HOST = os.environ.get("MIHWAR_EMAIL_HOST", "")
EMAIL_PORT = int(os.environ.get("MIHWAR_EMAIL_PORT") or 25)
EMAIL_HOST_USER = os.environ.get("MIHWAR_EMAIL_USER", "")
EMAIL_HOST_PASSWORD = os.environ.get("MIHWAR_EMAIL_PASSWORD", "")
EMAIL_USE_TLS = bool(EMAIL_HOST_USER)
EMAIL_TIMEOUT = 10
DEFAULT_FROM_EMAIL = os.environ.get("MIHWAR_EMAIL_FROM", "mihwar@localhost")

LANGUAGE_CODE = "ar"
LANGUAGES = [("ar", "العربية"), ("en", "English")]
LOCALE_PATHS = [ASSETS_DIR / "locale"]
TIME_ZONE = os.environ.get("MIHWAR_TIME_ZONE") or "UTC"

STATIC_URL = "/static/"
STATICFILES_DIRS = [ASSETS_DIR / "static"]
WHITENOISE_USE_FINDERS = True

PRESS_WORKERS = 0  # a command prints for itself

DATA_UPLOAD_MAX_MEMORY_SIZE = limits.REQUEST_BYTES
DATA_UPLOAD_MAX_NUMBER_FIELDS = limits.FORM_FIELDS

LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {"private": {"()": "calculators.operations.logs.PrivateFormatter"}},
    "handlers": {"console": {"class": "logging.StreamHandler", "formatter": "private"}},
    "root": {"handlers": ["console"], "level": "WARNING"},
    "loggers": {
        # Django's own handlers print nothing unless DEBUG is on.
        "django": {"handlers": [], "level": "WARNING"},
        "django.request": {"level": "ERROR"},  # the access log has the rest
        "mihwar": {"level": "INFO"},
    },
}
