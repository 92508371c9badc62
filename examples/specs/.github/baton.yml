protect: [test/**]
