#!/usr/bin/env python3
"""The same program as `soffit`."""

from portal.cli import main

if __name__ == "__main__":
    main()
