from razbor.cli import main

main()
