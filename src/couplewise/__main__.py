from couplewise.cli import main

main()
