name: default
description: Puts a licence header on every source file, two files a wave, until none lacks one.
