"""`python -m floodplanner`"""

import sys

from floodplanner.cli import main

if __name__ == "__main__":
    sys.exit(main())
