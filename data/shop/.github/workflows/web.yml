name: Web
on:
  pull_request:
    paths:
      - web/**
      - .github/workflows/frontend.yml
jobs:
  test:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
