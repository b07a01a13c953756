"""What medcomm asks of the operating system: staying awake, its clocks, disk encryption and runtime libraries."""
