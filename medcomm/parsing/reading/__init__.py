"""The reader: a small tuned text model that marks mentions, their stance, and which share a patient."""
