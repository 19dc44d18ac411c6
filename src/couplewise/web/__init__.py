"""The browser app and the HTTP interface. It keeps no state: the address holds the drive."""
