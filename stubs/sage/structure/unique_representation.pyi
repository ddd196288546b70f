from typing import Any

class UniqueRepresentation:
    @staticmethod
    def __classcall__(cls: type, *arguments: Any) -> Any: ...
