from hozen.cli import main

raise SystemExit(main())
