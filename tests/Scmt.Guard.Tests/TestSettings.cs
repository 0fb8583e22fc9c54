[assembly: DiscoverInternals]
// Cecil reads metadata lazily and is not thread-safe.
[assembly: DoNotParallelize]
