"""The views of Django REST framework. They can be imported only once Django is set up."""

from django.urls import path
from rest_framework import authentication, exceptions, permissions, serializers, throttling
from rest_framework.response import Response
from rest_framework.views import APIView, exception_handler

from .django_service import insert, refuse_or_fail


class Item(serializers.Serializer):
    quantity = serializers.IntegerField(min_value=1)

    def validate(self, attrs):
        if attrs["quantity"] == 13:
            raise serializers.ValidationError("Not thirteen.", "unlucky")
        return attrs


class Order(serializers.Serializer):
    name = serializers.CharField()
    items = Item(many=True)
    tags = serializers.ListField(child=serializers.IntegerField())


class Orders(APIView):
    def get(self, request, how):
        insert()
        if how == "conflict":
            raise type("Taken", (exceptions.APIException,), {"status_code": 409})("PRIVATE")
        refuse_or_fail(how)
        return Response("ordered")

    def post(self, request, how):
        insert()
        Order(data=request.data).is_valid(raise_exception=True)


class Closed(throttling.BaseThrottle):
    def allow_request(self, request, view):
        return False

    def wait(self):
        return 120


class WithOwnHandler(Orders):
    def get_exception_handler(self):
        return lambda error, context: exception_handler(error, context) and Response("the service's own", 418)


class WithOwnMethod(Orders):
    def handle_exception(self, exc):
        response = super().handle_exception(exc)
        response.data["own"] = True
        return response


def api_routes():
    private = {"permission_classes": [permissions.IsAuthenticated]}
    return [
        path("api/order/<how>", Orders.as_view()),
        path("api/basic/<how>", Orders.as_view(authentication_classes=[authentication.BasicAuthentication], **private)),
        path("api/session/<how>", Orders.as_view(**private)),
        path("api/throttled/<how>", Orders.as_view(throttle_classes=[Closed])),
        path("api/own-handler/<how>", WithOwnHandler.as_view()),
        path("api/own-method/<how>", WithOwnMethod.as_view()),
    ]
